"""The rule language: schema, expressions, dimension check and tables."""

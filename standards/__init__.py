"""The built-in standards, one plug-in for each code and edition."""

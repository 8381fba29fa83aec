"""A project's tables, and how they are read and validated."""

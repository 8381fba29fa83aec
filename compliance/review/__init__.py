"""Auditing the figures that a designer reports."""

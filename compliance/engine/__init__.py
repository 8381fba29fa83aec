"""Dependency order, array evaluation, verdicts and traces. Knows nothing of soil."""

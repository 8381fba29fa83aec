"""What a reviewer adds to a check: claims, remedies, acceptances, comparisons and resubmissions."""

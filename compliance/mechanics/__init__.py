"""What belongs to no code. Arrays are in m, kN and rad, with NaN for unknown."""

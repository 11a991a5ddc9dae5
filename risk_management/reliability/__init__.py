"""Availability, life fits, trends and the optimal interval."""

"""The plant's past year and its crew. All of it is illustrative."""

"""Where each line and label of a drawing goes. Screens and printouts share the result."""

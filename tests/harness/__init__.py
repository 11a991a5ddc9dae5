"""What `./run test` is made of: the stages, the template database and the checks around tests."""

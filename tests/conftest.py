from hypothesis import settings

pytest_plugins = ["tests.harness.skips"]

# A busy machine must not fail a property.
settings.register_profile("untimed", deadline=None)
settings.load_profile("untimed")

from streamcert.pytest_plugin import conformance_tests

test_conformance = conformance_tests(function="closer:loads", baseline="known.yaml", quick=True)

"""What the reducers of all suites share. A reducer makes a failing input simpler, and names its triggers."""

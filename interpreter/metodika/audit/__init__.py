"""Why a result has its value, and whether someone else's figures agree with it."""

//! The rule engine and the rule books.

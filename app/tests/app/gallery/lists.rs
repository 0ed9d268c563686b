//! Lists and pagers.

super::specimens! {}

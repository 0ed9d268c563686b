//! Layouts.

super::specimens! {}

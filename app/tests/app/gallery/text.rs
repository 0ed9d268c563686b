//! Text views.

super::specimens! {}

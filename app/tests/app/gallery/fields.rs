//! Text fields, sliders and progress.

super::specimens! {}

//! Tabs and navigation views.

super::specimens! {}

//! Rigidity, and the sharing of horizontal force between walls.

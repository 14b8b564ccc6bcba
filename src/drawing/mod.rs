//! Drawings made from the model, for the book and the checked workbook.

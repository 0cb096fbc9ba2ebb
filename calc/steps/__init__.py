"""What several report notebooks write on the sheet alike: tables, figures and statements."""

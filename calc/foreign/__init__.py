"""Any handcalcs notebook, run in a process of its own and laid out in our page frame."""

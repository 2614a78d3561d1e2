// One line a rule, sorted by file name.
export {};

package fault

// UnreadColumn is the warning of a table's columns that hold amounts and were not read.
const UnreadColumn = "coluna-nao-lida"

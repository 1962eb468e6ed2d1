package fault

// UnknownTableKind is of a file read with no case, whose table may be of several kinds or of none.
const UnknownTableKind = "tipo-de-tabela"

package fault

// A table as a whole, and its limits.
const (
	EmptyTable     = "tabela-vazia"
	SecondTable    = "outra-tabela"
	MissingSheet   = "aba-ausente"
	AmbiguousSheet = "aba-ambigua"
	TooManySheets  = "abas-demais"
	TooManyRows    = "linhas-demais"
	TooManyColumns = "colunas-demais"
	TooManyCells   = "celulas-demais"
)

// The heading and the columns.
const (
	MissingHeading   = "cabecalho-ausente"
	AmbiguousHeading = "cabecalho-ambiguo"
	RepeatedHeading  = "cabecalho-repetido" // two columns have one title
	DataAboveHeading = "dados-antes-do-cabecalho"
	MissingColumn    = "coluna-ausente"
	UntitledColumn   = "coluna-sem-titulo"
	MonthFirstColumn = "coluna-mes-primeiro"
	SerialDates      = "data-serial"
	MixedSeparators  = "separador-misto"
)

// Rows that are left out.
const (
	TitleRow       = "linha-de-titulo"
	HeadingRow     = "cabecalho-de-novo" // the heading again, as on each page
	NoteRow        = "linha-de-nota"
	TotalRow       = "linha-de-total"
	RowWithoutData = "linha-sem-dados"
)

// Rows and cells that are read.
const (
	HiddenRow            = "linha-oculta"
	RepeatedRow          = "linha-repetida"
	DatedTotal           = "total-com-data"
	TotalReadAsData      = "total-lido"
	TooManyFields        = "campos-demais"
	NumberSplitByComma   = "virgula-decimal"
	CellWithError        = "celula-com-erro"
	FormulaWithoutResult = "formula-sem-valor"
)

package fault

// A table of a loan's evolution, understood by its sums.
const (
	ColumnBySums            = "coluna-pelas-somas"
	RowNotAudited           = "linha-nao-conferida"
	PrepaymentInStatement   = "amortizacao-extra-na-planilha"
	LostPage                = "falta-pagina"
	InstalmentWithPremiums  = "prestacao-com-acessorios"
	PauseInStatement        = "pausa-na-planilha"
	StatementDoesNotFoot    = "planilha-nao-fecha"
	ScannedStatementMended  = "planilha-emendada"
	ScannedStatementInDoubt = "planilha-em-duvida"
)

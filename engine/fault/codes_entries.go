package fault

// How an account's statement was understood.
const (
	EntrySetAside    = "lancamento-de-fora"
	ColumnsByFigures = "colunas-pelos-valores"
	SignFromBalances = "sinal-pelos-saldos"
	OpeningDeduced   = "saldo-inicial-deduzido"
	OpeningDiffers   = "saldo-inicial-divergente"
	OpeningUndated   = "saldo-inicial-sem-data"
	StatementsApart  = "extratos-descontinuos" // a gap or an overlap between two statements
	InstalmentMoved  = "parcela-na-fatura"
	BoxedCharge      = "encargo-em-quadro"
	EntryMended      = "lancamento-corrigido"
	ScannedEntries   = "extrato-digitalizado"
	EntryInDoubt     = "lancamento-em-duvida"
)

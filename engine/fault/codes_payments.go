package fault

// A lender's table of payments.
const (
	UnknownStatus      = "situacao-desconhecida"
	StatusCodes        = "situacao-em-codigo"
	UndonePayment      = "pagamento-desfeito"
	SettledEarly       = "liquidacao-antecipada"
	PaidWithoutAmount  = "paga-sem-valor"
	AmountDue          = "valor-devido" // taken for the amount paid, or all that a table has
	PaymentsDoNotFoot  = "pagamento-nao-confere"
	LatePaymentRow     = "linha-do-atraso"
	NotAPayment        = "linha-de-outra-operacao"
	SeveralContracts   = "tabela-de-varios-contratos"
	UntitledPaymentDay = "data-do-pagamento-deduzida"
	PaymentByMonth     = "pagamento-so-com-mes"
	ScannedPayments    = "pagamentos-digitalizados"
	MendedPayment      = "pagamento-emendado"
	DoubtfulPayment    = "pagamento-em-duvida"
	NoPaymentInTheFile = "tabela-sem-pagamentos"
)

// The documents of the INSS.
const (
	AmbiguousDeduction = "desconto-ambiguo"
	NoSuchDeduction    = "desconto-ausente"
	DeductionsTaken    = "descontos-lidos"
	MonthNotDeducted   = "mes-sem-desconto"
	UnreadableBenefit  = "historico-de-creditos-ilegivel"
	LoanList           = "historico-de-emprestimos"
)

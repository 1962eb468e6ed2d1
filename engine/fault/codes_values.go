package fault

// Any value.
const (
	MissingValue = "valor-ausente"
	InvalidValue = "valor-invalido"
	UnknownValue = "valor-desconhecido" // not among those that the key lists
	OutOfRange   = "fora-do-limite"
	OutOfOrder   = "fora-de-ordem"
	NotYesOrNo   = "sim-ou-nao"
)

// Numbers, amounts and rates.
const (
	InvalidNumber     = "numero-invalido"
	InvalidInteger    = "inteiro-invalido"
	AmbiguousNumber   = "valor-ambiguo"   // 1,000 may be one or a thousand
	AbbreviatedAmount = "valor-abreviado" // in scientific notation
	TooManyDigits     = "valor-grande-demais"
	TooManyPlaces     = "casas-demais"
	NegativeValue     = "valor-negativo"
	ZeroAmount        = "valor-zero"
	UnknownCurrency   = "moeda-desconhecida"
	WrongCurrency     = "moeda-errada" // not the one in force on its day
	NoPercentSign     = "percentual-sem-sinal"
	InvalidRate       = "taxa-invalida"
	RateWithoutSpan   = "taxa-sem-periodo"
	DailyRate         = "taxa-diaria"
	ShareWithoutBasis = "base-ausente"
)

// Dates and months.
const (
	InvalidDate      = "data-invalida"
	IncompleteDate   = "data-incompleta"
	NonexistentDate  = "data-inexistente"
	MonthFirstDate   = "data-mes-primeiro"
	InvalidMonth     = "mes-invalido"
	AmbiguousMonth   = "mes-ambiguo"
	RepeatedMonth    = "mes-repetido"
	InvalidYear      = "ano-invalido"
	ReversedSpan     = "periodo-invertido"
	OverlappingSpans = "periodos-sobrepostos"
)

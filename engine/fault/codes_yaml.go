package fault

// The syntax of a case file.
const (
	BadIndentation    = "recuo"
	TabIndentation    = "tabulacao"
	UnclosedQuote     = "aspas-abertas" // also in a CSV file
	CurlyQuotes       = "aspas-curvas"
	QuotesInText      = "aspas-no-texto"
	UnclosedBracket   = "colchete-aberto"
	BackslashInText   = "barra-invertida"
	ColonInText       = "dois-pontos-no-texto"
	CommaInText       = "virgula-no-texto"
	HashInText        = "cerquilha-no-texto"
	ReservedCharacter = "caractere-reservado"
	NoColon           = "sem-dois-pontos"
	NoSpaceAfterColon = "sem-espaco"
	BadListMarker     = "marcador-de-lista"
	AmbiguousComma    = "virgula-ambigua"
	NumberOnTwoLines  = "numero-em-duas-linhas"
	InvalidKey        = "chave-invalida"
	InvalidMerge      = "mescla-invalida"
	UnknownAlias      = "referencia-desconhecida"
	CircularAlias     = "referencia-circular"
	SecondDocument    = "segundo-documento"
)

// The limits of a case file.
const (
	TooDeep        = "aninhamento-demais"
	TooManyItems   = "itens-demais"
	TooManyAliases = "referencias-demais"
	TooManyFaults  = "erros-demais"
)

// The keys of a case file.
const (
	NotACase        = "nao-e-um-caso"
	MissingKey      = "chave-ausente"
	UnknownKey      = "chave-desconhecida"
	AmbiguousKey    = "chave-ambigua"
	RepeatedKey     = "chave-repetida"
	BlankKey        = "chave-em-branco"
	MisplacedKey    = "chave-fora-de-lugar"
	ConflictingKeys = "chaves-em-conflito"
	WrongShape      = "forma-invalida" // a text, a list or a mapping where the key takes another
)

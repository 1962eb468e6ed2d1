package fault

// A file that cannot be found, opened or taken as text.
const (
	FileMissing        = "arquivo-ausente"
	FileAmbiguous      = "arquivo-ambiguo" // two of the files sent to the page have its name
	FileUnreadable     = "arquivo-ilegivel"
	FileEmpty          = "arquivo-vazio"
	FileTooLarge       = "arquivo-grande-demais" // by its content
	AttachmentTooLarge = "arquivo-grande"        // by its size, before it is read
	FileNotText        = "arquivo-binario"
	FileEncrypted      = "arquivo-com-senha"
	FileDamaged        = "arquivo-corrompido"
	MixedEncodings     = "codificacao-mista"
	GarbledAccents     = "acentos-corrompidos"
)

// A format that is not read, or a file of a kind that its format's reader cannot take.
const (
	UnknownFormat  = "formato-desconhecido" // also a case file of another version
	FormatDocument = "formato-documento"    // Word or Writer
	FormatHTML     = "formato-html"
	FormatODS      = "formato-ods"
	FormatOFX      = "formato-ofx"
	FormatPDF      = "formato-pdf"
	FormatXLS      = "formato-xls"
	FormatXLSB     = "formato-xlsb"
	FormatXML      = "formato-xml"
)

package table

import (
	"bytes"
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

const saveAs = "abra-o no Excel ou no LibreOffice e salve como .xlsx ou .csv"

// open reads the cells of the one sheet that holds the table, or returns nil.
func open(src Source, f finder) (*sheet, fault.List) {
	var s *sheet
	var warnings fault.List
	err := refuseByName(src)
	switch {
	case err != nil:
	case bytes.HasPrefix(src.Data, []byte("PK\x03\x04")):
		s, err = openWorkbook(src, f)
	default:
		s, warnings, err = openText(src, f)
	}
	if err == nil && len(s.rows) == 0 {
		err = refusal(src.File, fault.EmptyTable, "a tabela está vazia; ela deve ter uma linha de cabeçalho e, abaixo, os dados")
	}
	if err != nil {
		found := typed.At(fault.Place{File: src.File}, err)
		return nil, append(warnings, found)
	}
	return s, warnings
}

func refuseByName(src Source) error {
	head := src.Data[:min(len(src.Data), 1024)]
	compound := bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0"))
	switch name := typed.Format(head); {
	case len(src.Data) > MaxBytes:
		return refusal(src.File, fault.FileTooLarge, "a tabela passa do limite de 50 MB; deixe nela só as colunas e o período que o cálculo usa")
	case compound && bytes.Contains(src.Data, wide("EncryptedPackage")):
		return refusal(src.File, fault.FileEncrypted, "a planilha está protegida por senha; abra-a, retire a senha (Arquivo > Informações > Proteger Pasta de Trabalho) e salve uma cópia")
	case compound && bytes.Contains(src.Data, wide("WordDocument")):
		return wordDocument(src.File)
	case compound:
		return refusal(src.File, fault.FormatXLS, "o arquivo está no formato antigo do Excel (.xls), que não é lido; %s", saveAs)
	case bytes.HasPrefix(bytes.TrimSpace(head), []byte("%PDF-")):
		return refusal(src.File, fault.FormatPDF, "o arquivo é um PDF, que não é lido como tabela; peça os dados em .xlsx ou .csv, ou copie-os para uma planilha e confira os valores")
	case name != "" && !bytes.HasPrefix(head, []byte("PK")):
		return refusal(src.File, fault.UnknownFormat, "o arquivo é %s, e não uma tabela; use uma planilha .xlsx ou .csv", name)
	}
	return nil
}

func wordDocument(file string) error {
	return refusal(file, fault.FormatDocument, "o arquivo é um documento de texto (Word ou Writer), e não uma planilha; copie a tabela para o Excel ou o LibreOffice Calc e salve como .xlsx")
}

// wide writes ASCII as UTF-16, the way a compound file names its streams.
func wide(s string) []byte {
	return []byte(strings.Join(strings.Split(s, ""), "\x00"))
}

// refuseMarkup knows the text formats that banks' sites hand out under the name .xls.
func refuseMarkup(file, text string) error {
	head := strings.ToLower(strings.TrimSpace(text[:min(len(text), 2048)]))
	tagged := strings.HasPrefix(head, "<")
	switch {
	case strings.HasPrefix(head, "ofxheader") || tagged && strings.Contains(head, "<ofx>"):
		return refusal(file, fault.FormatOFX, "o arquivo é um extrato OFX, que não é lido; baixe o extrato em .csv ou .xlsx")
	case strings.HasPrefix(head, "<?xml") && !strings.Contains(head, "<html"):
		return refusal(file, fault.FormatXML, "o arquivo é um XML, ainda que tenha nome de planilha; %s", saveAs)
	case strings.HasPrefix(head, "mime-version:"),
		tagged && (strings.Contains(head, "</") || strings.Contains(head, "<html") || strings.Contains(head, "<table")):
		return refusal(file, fault.FormatHTML, "o arquivo é uma página da internet (HTML), ainda que tenha nome de planilha; %s", saveAs)
	}
	return nil
}

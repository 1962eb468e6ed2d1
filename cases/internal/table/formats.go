package table

import (
	"laudo/cases/internal/table/format/csv"
	"laudo/cases/internal/table/format/xlsx"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// format is a kind of file, told by its content. A format that is known and not read has a
// reader that only refuses it. To read it, write a package beside csv and xlsx and name its Read here.
type format struct {
	is   func(grid.File) bool
	read grid.Reader
}

// binaryFormats are told by File.Data. The first that matches is taken.
var binaryFormats = []format{
	{isCompound("EncryptedPackage"), refuse(fault.FileEncrypted, "a planilha está protegida por senha; abra-a, retire a senha (Arquivo > Informações > Proteger Pasta de Trabalho) e salve uma cópia")},
	{isCompound("WordDocument"), refuseWordDocument},
	{isCompound(""), refuse(fault.FormatXLS, "o arquivo está no formato antigo do Excel (.xls), que não é lido; "+grid.SaveAs)},
	{isPDF, refuse(fault.FormatPDF, "o arquivo é um PDF, que não é lido como tabela; peça os dados em .xlsx ou .csv, ou copie-os para uma planilha e confira os valores")},
	{isZip, xlsx.Read},
	{isOtherBinary, refuseOtherBinary},
}

// textFormats are told by File.Text, since banks' sites hand them all out under the name .xls. Any other text is CSV.
var textFormats = []format{
	{isOFX, refuse(fault.FormatOFX, "o arquivo é um extrato OFX, que não é lido; baixe o extrato em .csv ou .xlsx")},
	{isXML, refuse(fault.FormatXML, "o arquivo é um XML, ainda que tenha nome de planilha; "+grid.SaveAs)},
	{isHTML, refuse(fault.FormatHTML, "o arquivo é uma página da internet (HTML), ainda que tenha nome de planilha; "+grid.SaveAs)},
}

// open reads the cells of the one sheet that holds the table, or returns nil.
func open(src Source, f finder) (*grid.Sheet, fault.List) {
	rate := func(s *grid.Sheet) grid.Rating {
		h := f.find(s)
		return grid.Rating{Headings: h.score, Complete: h.complete}
	}
	s, warnings, err := readSheet(grid.File{Name: src.File, Data: src.Data, Sheet: src.Sheet, Pages: src.Pages}, rate)
	if err == nil && len(s.Rows) == 0 {
		err = grid.Refuse(src.File, fault.EmptyTable, "a tabela está vazia; ela deve ter uma linha de cabeçalho e, abaixo, os dados")
	}
	if err != nil {
		return nil, append(warnings, typed.At(fault.Place{File: src.File}, err))
	}
	return s, warnings
}

// readSheet hands a file to the reader of its format. The warnings are about its encoding.
func readSheet(file grid.File, rate grid.Rater) (s *grid.Sheet, warnings fault.List, err error) {
	if len(file.Data) > MaxBytes {
		return nil, nil, grid.Refuse(file.Name, fault.FileTooLarge, "a tabela passa do limite de 50 MB; deixe nela só as colunas e o período que o cálculo usa")
	}
	if read := readerOf(file, binaryFormats); read != nil {
		s, err = read(file, rate)
		return s, nil, err
	}
	if file.Text, warnings, err = typed.Decode(file.Data); err != nil {
		return nil, nil, err
	}
	for i := range warnings {
		warnings[i].File = file.Name
	}
	if read := readerOf(file, textFormats); read != nil {
		s, err = read(file, rate)
		if err != nil {
			return nil, nil, err // the encoding of a refused file is beside the point
		}
		return s, warnings, nil
	}
	s, err = csv.Read(file, rate)
	return s, warnings, err
}

func readerOf(file grid.File, formats []format) grid.Reader {
	for _, f := range formats {
		if f.is(file) {
			return f.read
		}
	}
	return nil
}

func refuse(code, message string) grid.Reader {
	return func(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
		return nil, grid.Refuse(file.Name, code, "%s", message)
	}
}

func refuseWordDocument(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
	return nil, grid.WordDocument(file.Name)
}

func refuseOtherBinary(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
	return nil, grid.Refuse(file.Name, fault.UnknownFormat, "o arquivo é %s, e não uma tabela; use uma planilha .xlsx ou .csv", typed.Format(file.Data))
}

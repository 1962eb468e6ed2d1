package xlsx

import (
	"fmt"
	"math"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// Excel's limits are checked here, since excelize reports some in English and lets others pass.

// longestFormula is in characters.
const longestFormula = 8192

func checkSize(sheet string, rows, columns int) error {
	switch {
	case rows > excelize.TotalRows:
		return fmt.Errorf("a aba “%s” passaria de 1.048.576 linhas, o limite do Excel; reduza o período ou divida o caso", sheet)
	case columns > excelize.MaxColumns:
		return fmt.Errorf("a aba “%s” passaria de 16.384 colunas, o limite do Excel; reduza os cenários ou divida o caso", sheet)
	}
	return nil
}

func checkFormula(at address, formula string) error {
	if longerThan(formula, longestFormula) {
		return fmt.Errorf("a fórmula da célula %s da aba “%s” passaria de 8.192 caracteres, o limite do Excel; divida o caso", at, at.sheet.name)
	}
	return nil
}

func checkText(at address, text string) error {
	if longerThan(text, excelize.TotalCellChars) {
		return fmt.Errorf("o texto da célula %s da aba “%s” passa de 32.767 caracteres, o limite do Excel; encurte-o no caso (começa por “%.40s…”)", at, at.sheet.name, text)
	}
	return nil
}

func checkNumber(at address, value float64) error {
	if math.IsInf(value, 0) {
		return fmt.Errorf("o valor da célula %s da aba “%s” é maior do que o Excel comporta; confira as taxas e os índices do caso", at, at.sheet.name)
	}
	return nil
}

// longerThan counts as Excel does, in UTF-16 units, which are never more than the bytes.
func longerThan(text string, limit int) bool {
	return len(text) > limit && len(utf16.Encode([]rune(text))) > limit
}

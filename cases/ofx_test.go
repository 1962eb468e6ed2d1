package cases

import (
	"slices"
	"strings"
	"testing"

	"laudo/engine/fault"
)

// The account opens at -300,00 and closes at -300 - 1.000 + 250 - 80 = -1.130,00.
const marchOFX = `<OFX><STMTRS><BANKTRANLIST><DTSTART>20210301<DTEND>20210331
<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20210302<TRNAMT>-1000,00<MEMO>Saque</STMTTRN>
<STMTTRN><TRNTYPE>CREDIT<DTPOSTED>20210310<TRNAMT>250,00<MEMO>Depósito</STMTTRN>
<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20210331<TRNAMT>-80,00<MEMO>Juros</STMTTRN>
</BANKTRANLIST><LEDGERBAL><BALAMT>-1130,00<DTASOF>20210331</LEDGERBAL></STMTRS></OFX>`

func ofxCase(file, keys string) Source {
	return source("contrato: {tipo: cheque_especial}\nlancamentos: {arquivo: e.ofx, historicos_de_juros: Juros, "+keys+"}\n", folder{"e.ofx": file})
}

func TestAnOFXOpensOnceAndKeepsItsSigns(t *testing.T) {
	stated := strings.Replace(marchOFX, "<STMTTRN>", "<STMTTRN><DTPOSTED>20210301<TRNAMT>-300,00<MEMO>SALDO ANTERIOR</STMTTRN>\n<STMTTRN>", 1)
	late := strings.Replace(marchOFX, "-1130,00<DTASOF>20210331", "77,00<DTASOF>20210610", 1)
	for _, c := range []struct {
		file, keys string
		deduced    bool
	}{
		{marchOFX, "", true},
		{marchOFX, "debitos: positivos", true},
		{marchOFX, "saldo_inicial: -300", false},
		{late, "saldo_inicial: -300", false},
		{stated, "", false},
		{stated, "saldo_inicial: -300", false},
	} {
		read, faults := Read(ofxCase(c.file, c.keys))
		if read == nil || slices.Contains(codes(faults), fault.OFXReading) != c.deduced {
			t.Fatalf("%q: %s", c.keys, faults)
		}
		var amounts []string
		for _, e := range read.Engine.Entries {
			amounts = append(amounts, e.Amount.Value().String())
		}
		wantShown(t, amounts, "[-300 -1000 250 -80]")
	}
}

func TestAnOFXChecksTheOpeningBalanceThatWasTyped(t *testing.T) {
	if read, faults := Read(ofxCase(marchOFX, "saldo_inicial: 300")); read != nil || !slices.Contains(codes(faults), fault.BalanceDiffers) {
		t.Errorf("a wrong sign passed: %s", faults)
	}
}

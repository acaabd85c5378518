package fix

import (
	"testing"

	"rulecheck/internal/feed/format/formattest"
)

func FuzzFIX(f *testing.F) {
	formattest.Fuzz(f, Is, Read, "<12:00:00> (8=FIX.4.4|35=AA|1252=20251117|146=1|55=A|200=202511|205=7|202=1|965=5|10=000|)\n12:00:00 x\n",
		"8=FIX.4.4|35=d|55=9T|461=OC|865=7|866=20110527|555=2|10=000|\n35=d|55=5M|", "35=y\x01146=2\x0155=A\x01354=1\x01355=\x01\x0155=B\x0110=123\x01")
}

func FuzzFIXML(f *testing.F) {
	formattest.Fuzz(f, IsFIXML, ReadFIXML, `<FIXML><Batch BizDt="2011-05-16"><SecDef><Instrmt Sym="9T"><Evnt EventTyp="7" Dt="x"/></Instrmt><Full Typ="6" Px="1"/></SecDef></Batch></FIXML>`,
		`<FIXML><DerivSecList><DerivInstrmt ID="9T"/><RelSym><Instrmt CFI="OC"/></RelSym></DerivSecList></FIXML>`)
}

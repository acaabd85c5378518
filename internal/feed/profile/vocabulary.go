package profile

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"

	"rulecheck/internal/yamlfile"
)

//go:embed vocabulary.yaml
var vocabularyFile []byte

// vocabulary is what vendors commonly write, in headers and in cells.
type vocabulary struct {
	Version            int                           `json:"version" min:"1" max:"1"`
	Usual              map[Field][]string            `json:"usual_names"`
	Vague              map[Field][]string            `json:"vague_names"`
	DealNames          []string                      `json:"deal_names"`
	NextPageNames      []string                      `json:"next_page_names"`
	Words              map[Field]map[string][]string `json:"words"`
	ExchangeGroup      string                        `json:"exchange_group"`
	Symbols            map[string]Symbology          `json:"symbols"`
	StockTickers       []string                      `json:"stock_tickers"`
	FormerStockTickers []string                      `json:"former_stock_tickers"`
	Nulls              []string                      `json:"nulls"`
}

// Symbology is what is known of the products in one style of symbol.
type Symbology struct {
	Scales map[string]Scale  `json:"scales,omitempty"`
	Roots  map[string]string `json:"roots,omitempty"`
}

var common = sync.OnceValue(func() *vocabulary {
	v := &vocabulary{}
	if err := yamlfile.Decode("vocabulary.yaml", vocabularyFile, v); err != nil {
		panic(err) // The file is embedded, and every test reads it.
	}
	return v
})

// SymbologyOf returns what is known of a style of symbol.
func SymbologyOf(style string) Symbology { return common().Symbols[style] }

var nativeWords = sync.OnceValue(func() (all [FieldCount]map[string]string) {
	for f, words := range common().Words {
		all[f] = map[string]string{}
		for native, others := range words {
			for _, word := range append(slices.Clip(others), native) {
				all[f][Fold(word)] = strings.TrimSuffix(native, "none")
			}
		}
	}
	return all
})

// Word returns the native word for a vendor's, which is empty if it means blank.
func Word(f Field, text string) (native string, known bool) {
	native, known = nativeWords()[f][Fold(text)]
	return native, known
}

// Words lists a field's native words.
func Words(f Field) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(common().Words[f])), func(word string) bool { return word == "none" })
}

// ExchangeNamed returns the exchange that a label such as "NYMEX Energy" names,
// or nothing if it covers several. A label that is not known is returned in capitals.
func ExchangeNamed(label string) (name string, known bool) {
	if name, known := Word(Exchange, label); known {
		return name, true
	}
	named, several := map[string]bool{}, false
	all := strings.FieldsFunc(label, isPunctuation)
	for i := range all {
		for j := i + 1; j <= min(i+4, len(all)); j++ {
			if name, ok := Word(Exchange, strings.Join(all[i:j], "")); ok && name != "" {
				named[name] = true
			} else if ok {
				several = true
			}
		}
	}
	if len(named) > 1 || several {
		delete(named, common().ExchangeGroup)
	}
	switch {
	case len(named) == 1:
		return slices.Collect(maps.Keys(named))[0], true
	case len(named) > 1, several:
		return "", true
	}
	return strings.ToUpper(label), false
}

// NamesGroup reports whether a label is the name of the exchanges' operator,
// which is also that of one of them.
func NamesGroup(label string) bool { return Fold(label) == Fold(common().ExchangeGroup) }

package reference_test

import (
	"fmt"
	"log"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/reference"
)

func product(name string, resolutions ...reference.File) *reference.Product {
	book, err := reference.New(reference.Sources{Chapters: reference.Builtin(), Resolutions: resolutions})
	if err != nil {
		log.Fatal(err)
	}
	p, err := book.Product(name)
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func ExampleProduct_Contract() {
	june := product("9T").Contract(reference.NewContractMonth(2011, time.June), reference.Facts{})
	fmt.Println(june.Expiry.Day)
	fmt.Println(june.Expiry.Working[0])
	// Output:
	// 2011-05-27
	// Monday 30 May 2011 is Memorial Day, so it is not counted.
}

func ExampleRules_Ladder() {
	p := product("5M")
	rules := p.On(reference.NewDate(2012, time.June, 14))
	atTheMoney, _ := rules.AtTheMoney(decimal.RequireFromString("-0.125"))
	ladder := rules.Ladder(atTheMoney, false)
	fmt.Println(p.Grid().Strike(atTheMoney), ladder.Band.Len(), p.Clause(ladder.Topic))
	// Output: -0.13 21 520B.05(B)
}

func ExampleTerms_CashValue() {
	value, _ := product("625B").Latest().CashValue(reference.Put, decimal.RequireFromString("-0.10"), decimal.RequireFromString("-0.1525"))
	fmt.Println(value)
	// Output: 131.25
}

func ExampleProduct_Open() {
	verdict, why := product("5N").Open(reference.Floor, time.Date(2011, time.March, 11, 13, 30, 0, 0, time.UTC))
	fmt.Println(verdict == reference.Allowed, why)
	// Output: false The floor is open from 09:00 to 14:30.
}

func ExampleNew_resolution() {
	p := product("9T", reference.File{Name: "made-up.yaml", Data: []byte(`
version: 1
resolutions:
  - {product: 9T, effective: 2015-12-01, source: made up, terms: {expiry_business_day: 3}}
`)})
	fmt.Println(p.Contract(reference.NewContractMonth(2016, time.February), reference.Facts{}).Expiry.Day)
	// Output: 2016-01-27
}

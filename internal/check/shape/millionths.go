package shape

import "github.com/shopspring/decimal"

// Millionths is a strike or a price in millionths of a dollar. A listing's shape
// turns on proportions, for which whole numbers are exact enough, and quick.
type Millionths int64

// largestAmount is a thousand million dollars. It leaves room to multiply.
const largestAmount Millionths = 1e15

// InMillionths drops any further places, and stops at a thousand million dollars.
func InMillionths(d decimal.Decimal) Millionths {
	const places, wholeDigits = 6, 9
	digits, exponent := d.NumDigits(), int(d.Exponent())
	switch {
	case d.IsZero():
		return 0
	case digits+exponent > wholeDigits:
		return Millionths(d.Sign()) * largestAmount
	case exponent < -places:
		return Millionths(d.Shift(places).IntPart())
	}
	return Millionths(d.CoefficientInt64()) * tenTo(exponent+places)
}

// Decimal returns the amount in dollars.
func (m Millionths) Decimal() decimal.Decimal { return decimal.New(int64(m), -6) }

func (m Millionths) abs() Millionths { return max(m, -m) }

func tenTo(power int) Millionths {
	result := Millionths(1)
	for range power {
		result *= 10
	}
	return result
}

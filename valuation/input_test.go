package valuation

import (
	"reflect"
	"slices"
	"testing"
)

func TestACloneSharesNothing(t *testing.T) {
	c := projected()
	c.Curve, c.OtherSponsors = []float64{0.01}, []Sponsor{{}}
	for _, in := range slices.Concat(Inputs(), SponsorInputs(), CashFlowInputs()) {
		for _, s := range []*Sponsor{&c.Sponsor, &c.OtherSponsors[0]} {
			in.Set(Holder{Case: &c, Sponsor: s, Flow: &c.CashFlows[0]}, Entry{Number: 2})
		}
	}
	copied := c.Clone()
	if !reflect.DeepEqual(&c, copied) {
		t.Error("the clone differs")
	}
	var walk func(path string, a, b reflect.Value)
	walk = func(path string, a, b reflect.Value) {
		kind := a.Kind()
		if (kind == reflect.Pointer || kind == reflect.Slice) && !a.IsNil() && a.Pointer() == b.Pointer() {
			t.Errorf("%s is shared", path)
		}
		for k := 0; kind == reflect.Struct && k < a.NumField(); k++ {
			walk(path+"."+a.Type().Field(k).Name, a.Field(k), b.Field(k))
		}
		if kind == reflect.Slice && a.Len() > 0 {
			walk(path, a.Index(0), b.Index(0))
		}
	}
	walk("Case", reflect.ValueOf(c), reflect.ValueOf(*copied))
}

func TestAWordingFillsItsHolesOnce(t *testing.T) {
	if got := (&Wording{Text: "{a} and {b}."}).Say("{b}", "2"); got != "{b} and 2." {
		t.Error(got)
	}
}

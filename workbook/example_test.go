package workbook_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

func ExampleOpen() {
	data, err := templates.Template(new(templates.Example()))
	if err != nil {
		log.Fatal(err)
	}
	book, err := workbook.Open(data, "Payment period=medium")
	if err != nil {
		log.Fatal(err)
	}
	c, findings := book.Case(0)
	fmt.Println(c.Scheme.Name, len(findings))

	err = book.Value(context.Background(), valuation.Options{}, func(o *workbook.Outcome) {
		fmt.Printf("%s: %.1f\n", o.Status, o.Result.Headline.SponsorSupport)
	})
	if err != nil {
		log.Fatal(err)
	}
	var completed bytes.Buffer
	fmt.Println(book.Write(&completed), completed.Len() > len(data))
	// Output:
	// Harbour Ropeworks Pension Fund 0
	// ok: 125.5
	// <nil> true
}

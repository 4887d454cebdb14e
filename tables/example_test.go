package tables_test

import (
	"fmt"
	"strings"

	"github.com/kmpquiz/kmpquiz/tables"
)

func ExampleConvention_Table() {
	for _, c := range tables.Conventions() {
		fmt.Println(c, c.Table([]rune("abaabc")))
	}
	// Output:
	// next1 [0 1 1 2 2 3]
	// nextval1 [0 1 0 2 1 3]
	// next0 [-1 0 0 1 1 2]
	// nextval0 [-1 0 -1 1 0 2]
	// pi [0 0 1 1 2 0]
	// pi-1 [-1 -1 0 0 1 -1]
	// border [0 0 0 1 1 2]
	// strong [0 0 1 0 2 0]
}

func ExampleSearch_Run() {
	trace, err := tables.Search{
		Pattern:    []rune("abaabc"),
		Text:       []rune("abaabaabcabaabc"),
		Convention: tables.Next0,
	}.Run()
	if err != nil {
		fmt.Println(err)
		return
	}
	i, j := trace.Passes[0].Resume()
	fmt.Print("found at ", trace.Matches, " after ", trace.Comparisons, " comparisons; ")
	fmt.Println("resumed at", i, j)
	// Output: found at [3] after 10 comparisons; resumed at 5 2
}

func ExampleMatcher_Scan() {
	matcher, _ := tables.NewMatcher([]byte("abab"), tables.Overlapping)
	for offset, err := range matcher.Scan(strings.NewReader("abababab")) {
		fmt.Println(offset, err)
	}
	// Output:
	// 0 <nil>
	// 2 <nil>
	// 4 <nil>
}

package messages

func judgeMessages() catalogue {
	return catalogue{
		"help.kmpquiz.judge": {
			"Test your own program, or write test data for an online judge.",
			"测试自己写的程序，或为在线评测系统生成测试数据。",
		},
		"flag.judge.convention": {
			"the convention that it must print; with --find, the base (default: whichever fits)",
			"程序应输出哪种约定的数组；与 --find 同用时决定下标起点（默认自动识别）",
		},
		"flag.judge.find": {
			"it reads a text and a pattern, and prints the first position",
			"程序读入主串和模式串，输出首次出现的位置",
		},
		"flag.judge.mode": {
			"with --find: it prints how many matches there are in this mode",
			"与 --find 同用：程序输出这种方式下的匹配次数",
		},
		"flag.judge.timeout": {"time for each run (default: 3)", "每次运行的时限（默认 3 秒）"},
		"flag.judge.seed": {
			"another seed gives other random cases (default: 0)",
			"随机种子，换一个可得到不同的随机用例（默认 0）",
		},
		"flag.judge.write-tests": {
			"write the cases as 1.in, 1.out, ... in this folder",
			"把用例写成 1.in、1.out 等文件，放在这个文件夹中",
		},

		"judge.mode-needs-find": {
			"--mode is for a program that searches. Add --find.",
			"--mode 只用于做匹配的程序。请加上 --find。",
		},
		"judge.tests-and-command": {
			"--write-tests runs no program. Give either it or a command.",
			"--write-tests 不运行程序。它和命令只能给一个。",
		},
		"judge.cannot-start": {
			`Can't start "{0}": {1}. Give the command as you would run it, without quotes around the whole: -- python3 kmp.py, or -- ./a.out after compiling.`,
			"无法启动“{0}”：{1}。请照平时运行的方式给出命令，不要整个加引号，例如 -- python3 kmp.py，或编译后用 -- ./a.out。",
		},
		"judge.interrupted": {"Interrupted. The program has been ended.", "已中断，程序已被结束。"},
		"judge.timed-out": {
			"It did not end within {0}. Look for a fall-back that leaves k as it was, or a loop that reads on after the input ends. If it is only slow to start, raise --timeout.",
			"程序在 {0} 内没有结束。请检查回退后 k 是否没有变小，或者输入结束后是否还在循环读入。如果只是启动慢，请调大 --timeout。",
		},
		"judge.flooded": {
			"It printed over {0} MiB, and was ended. Look for a loop that never ends.",
			"程序的输出超过 {0} MiB，已被结束。请检查是否有死循环。",
		},
		"judge.crashed": {
			"It ended with an error ({0}). An index past the end of an array is the usual cause.",
			"程序异常结束（{0}）。常见的原因是数组下标越界。",
		},
		"judge.silent": {"It printed nothing.", "程序没有任何输出。"},
		"judge.unreadable": {
			"No answer could be read: print it last, on a line of its own. {0}",
			"读不到答案，请把答案单独输出在最后一行。{0}",
		},
		"judge.printed": {"The end of its output:", "程序输出的末尾："},
		"judge.errors":  {"The end of its standard error:", "标准错误输出的末尾："},

		"judge.right": {"Right on all {0} cases.", "全部 {0} 个用例都正确。"},
		"judge.wrong": {"Wrong on {0} of {1} {1|case|cases}.", "{1} 个用例中有 {0} 个出错。"},
		"judge.rows":  {"Rows are taken as {0}.", "数组按 {0} 判定。"},
		"judge.positions": {
			"Positions count from {0}, with {1} for no match.",
			"位置从 {0} 起算，找不到时输出{1}。",
		},
		"judge.counting":    {"Matches are counted in the mode {0}.", "匹配次数按 {0} 方式计算。"},
		"judge.none.-1":     {"-1", "“-1”"},
		"judge.none.0":      {"0", "“0”"},
		"judge.none.length": {"the text's length", "主串的长度"},
		"judge.none.words":  {"no number", "不含数字的内容"},
		"judge.pattern": {
			`The shortest failure found is the pattern "{0}".`,
			"找到的最短反例是模式串“{0}”。",
		},
		"judge.search": {
			`The shortest failure found is the pattern "{0}" in the text "{1}".`,
			"找到的最短反例是在主串“{1}”中查找“{0}”。",
		},
		"judge.gave":     {"It printed {0}, and should print {1}.", "程序输出 {0}，应为 {1}。"},
		"judge.cause":    {"One bug gives every output: {0}", "所有输出都可以用同一个错误解释：{0}"},
		"judge.no-cause": {"No one known bug gives all its outputs.", "没有哪一种已知的错误能解释全部输出。"},
		"judge.gaps":     {"Some cells are missing.", "有几项没有输出。"},
		"judge.poor-fit": {
			"No convention fits well, so this one is a guess. Name yours with -c.",
			"各种约定都不太符合，上面的约定只是推测。请用 -c 指定。",
		},
		"judge.search-loop": {
			`Judge the table by itself first. If it is right, look at the search: it must fall back in a "while", compare the same letter again, and keep j signed if j can be -1.`,
			"请先单独测试求数组的部分。如果数组正确，再检查匹配循环：回退要用 while，回退后要重新比较同一个字符；j 可能为 -1 时不能与无符号数比较。",
		},
		"judge.other-mode": {
			"Every count is right for --mode {0}. Check where the search goes on after a match.",
			"按 --mode {0} 计数则全部正确。请检查匹配成功后从哪里继续。",
		},
		"judge.reproduce": {"To see it again:", "重现方法："},

		"judge.written": {
			"Wrote {0} tests to {1}. {2} says what each one catches.",
			"已在 {1} 中写出 {0} 组测试数据，每组的用途见 {2}。",
		},
		"judge.tests-exist": {
			"{0} already holds {1}, which is not replaced. Name another folder.",
			"{0} 中已有 {1}，不会被覆盖。请换一个文件夹。",
		},
		"judge.catches": {"{0}: {1}", "{0}：可查出{1}"},
		"judge.edge":    {"slips at the edges", "边界上的错误"},
		"judge.large": {
			"{0} letters: time that is more than linear",
			"共 {0} 个字符：用于卡掉非线性时间的算法",
		},

		"mistake.compare-next.name":         {"comparing p[k+1] for p[k]", "把 p[k] 写成了 p[k+1]"},
		"mistake.added-after-mismatch.name": {"adding 1 after a mismatch", "失配后也加了 1"},
		"mistake.zero-keeps-k.name": {
			"writing 0 after one fall-back, and keeping k",
			"至多回退一次就填 0，k 却没有清零",
		},
		"mistake.last-cell-unset.name": {"never writing the last cell", "最后一项没有赋值"},

		"mistake.other-convention.code": {
			"The program is right in another convention. Check its first cell, its offset, and whether cell j takes in p[j].",
			"程序按另一种约定是正确的。请核对首项、是否整体加减 1，以及第 j 项是否包含 p[j]。",
		},
		"mistake.restart.code": {
			`In code: "k = 0" on a mismatch. Fall back by the table in a loop: "k = pi[k-1]", or "k = next[k]".`,
			"代码中的表现：失配时写了“k = 0”。应在循环中按表回退：“k = pi[k-1]”或“k = next[k]”。",
		},
		"mistake.fallback-once.code": {
			`In code: "if" for "while" around the fall-back. Repeat it until the letters match or nothing is left.`,
			"代码中的表现：回退处把 while 写成了 if。应一直回退，直到字符相等或无可再退。",
		},
		"mistake.decrement.code": {
			`In code: "k--" on a mismatch. Fall back by the table: "k = pi[k-1]", or "k = next[k]".`,
			"代码中的表现：失配时写了“k--”。应按表回退：“k = pi[k-1]”或“k = next[k]”。",
		},
		"mistake.no-overlap.code": {
			`In code: lengths are tried only up to half the string's, as in "k <= n / 2". Try them up to n - 1.`,
			"代码中的表现：长度只试到子串的一半，如“k <= n / 2”。应一直试到 n - 1。",
		},
		"mistake.own-letter.code": {
			"In code: cell j is worked from p[0..j]. In this convention it stops before p[j], so store each length one cell later.",
			"代码中的表现：第 j 项按 p[0..j] 计算。这种约定不包含 p[j]，所以每个长度应存到后一项。",
		},
		"mistake.whole-string.code": {
			`In code: the string is compared with itself, as when the first cell is set to 1, or lengths run to "k <= n".`,
			"代码中的表现：子串与自身作了比较，例如首项赋为 1，或长度试到了“k <= n”。",
		},
		"mistake.mirrored.code": {
			"In code: two indexes run inwards from the ends. Both must run from left to right.",
			"代码中的表现：两个下标从两端向中间移动。它们都应从左往右。",
		},
		"mistake.nextval-one-hop.code": {
			`In code: "nextval[j] = next[k]" where the letters agree. It should be "nextval[k]".`,
			"代码中的表现：字符相等时写了“nextval[j] = next[k]”，应为“nextval[k]”。",
		},
		"mistake.nextval-zeroed.code": {
			`In code: the cell is set to 0, or left unset, where the letters differ. It should be "nextval[j] = next[j]".`,
			"代码中的表现：字符不等时该项填了 0 或没有赋值，应为“nextval[j] = next[j]”。",
		},
		"mistake.compare-next.code": {
			`In code: "p[k+1]" goes with a k that starts at -1. Where k is a length, compare "p[k]", in the while and in the if.`,
			"代码中的表现：“p[k+1]”只适用于 k 从 -1 开始的写法。k 表示长度时，while 和 if 中都应比较“p[k]”。",
		},
		"mistake.added-after-mismatch.code": {
			`In code: "k++" or "+ 1" runs after a fall-back although the letters differ. Add 1 only under "if p[j] == p[k]".`,
			"代码中的表现：回退之后，字符不等也执行了“k++”或“+ 1”。只有“p[j] == p[k]”成立时才能加 1。",
		},
		"mistake.zero-keeps-k.code": {
			`In code: the else branch writes 0 and goes on to the next letter with k as it is. Fall back in a "while", and always store k itself.`,
			"代码中的表现：else 分支填 0 后就处理下一个字符，k 却保持原值。应用 while 回退，并且总是把 k 本身存入数组。",
		},
		"mistake.last-cell-unset.code": {
			`In code: the loop ends one turn early, as in "j < m - 1", or the cells count from 1 and it stops at "j < m".`,
			"代码中的表现：循环少执行了一次，例如写成“j < m - 1”，或下标从 1 起却写成“j < m”。",
		},
	}
}

package messages

func automatonMessages() catalogue {
	return catalogue{
		"kind.dfa":    {"the automaton's table", "自动机的转移表"},
		"kind.states": {"the automaton's states", "自动机的状态序列"},

		"grid.state":        {"state", "状态"},
		"grid.restart":      {"restart state", "重启状态"},
		"grid.read":         {"read", "已读入"},
		"grid.letters-read": {"letters read", "已读字符数"},

		"prompt.dfa": {
			`Give the table of the matching automaton of P = "{0}", for the letters {1} and the states 0 to {2}.`,
			"设字母表由 {1} 组成，求模式串 P =“{0}”的串匹配自动机的转移表（状态 0 到 {2}）。",
		},
		"prompt.states": {
			`The matching automaton of P = "{0}" reads the text S = "{1}". List its states, from the first 0.`,
			"用模式串 P =“{0}”的串匹配自动机读入主串 S =“{1}”，写出从初态 0 开始的状态序列。",
		},
		"rule.dfa": {
			"The state is the length of the longest prefix of P that ends what has been read.",
			"状态表示已读内容的后缀最多能匹配 P 的前几个字符。",
		},
		"rule.states": {"It reads on after a match.", "匹配成功后继续读入。"},
		"hint.states": {
			"While the letter is the one that P has next, the state goes up by 1. Otherwise look for the longest prefix of P that ends there.",
			"读入的正是 P 的下一个字符时，状态加 1；否则找以该字符结尾的 P 的最长前缀。",
		},

		"dfa.title":     {`The automaton of "{0}"`, "模式串“{0}”的自动机"},
		"dfa.run-title": {`The automaton of "{0}" reads "{1}"`, "用“{0}”的自动机读入“{1}”"},
		"dfa.method": {
			"Each column is a copy of its restart state's column, but for P[j], which leads to j + 1.",
			"每一列先照抄其重启状态的那一列，再把 P[j] 所在的项改为 j + 1。",
		},
		"dfa.state": {"State {0}", "状态 {0}"},
		"dfa.first-state": {
			`In state 0 nothing has matched, so only "{0}" leads on.`,
			"状态 0 表示尚未匹配任何字符，只有“{0}”能使状态前进。",
		},
		"dfa.restart": {
			`In state {0}, "{1}" has matched. Its longest common prefix-suffix has length {2}, so a mismatch does what it does in the restart state {2}.`,
			"状态 {0} 表示已匹配“{1}”。它的最长公共前后缀长度为 {2}，所以失配时的转移与重启状态 {2} 相同。",
		},
		"dfa.goes-on": {
			`"{1}" is itself a prefix of P, so {0} = {2}.`,
			"“{1}”本身就是 P 的前缀，所以 {0} = {2}。",
		},
		"dfa.prefix": {
			`The longest prefix of P that ends "{1}" is "{2}", so {0} = {3}.`,
			"“{1}”的后缀中，是 P 的前缀且最长的是“{2}”，所以 {0} = {3}。",
		},
		"dfa.no-prefix": {
			`No prefix of P ends "{1}", so {0} = 0.`,
			"“{1}”的后缀都不是 P 的前缀，所以 {0} = 0。",
		},
		"dfa.reads": {
			`Letter {0}, "{1}", is read in state {2}.`,
			"在状态 {2} 读入第 {0} 个字符“{1}”。",
		},
		"dfa.first-wrong": {
			"{0} {0|entry is|entries are} wrong (*) or open. The first is {1}",
			"有 {0} 项错误（*）或未填，最先出错的是 {1}",
		},
		"dfa.right-table": {"The right table", "正确的转移表"},

		"states.count": {
			"There are {0} states: a first 0, and one after each letter. You gave {1}.",
			"状态应有 {0} 个：初态 0，以及每读一个字符之后的状态。你写了 {1} 个。",
		},
		"states.first-wrong": {
			`The first wrong step (*) is letter {0}, "{1}", read in state {2}`,
			"最先出错（*）的是在状态 {2} 读入第 {0} 个字符“{1}”这一步",
		},

		"mistake.mismatch-to-zero.name": {"sending every mismatch to 0", "失配时一律回到状态 0"},
		"mistake.mismatch-to-zero.advice": {
			"What has been read, with the new letter, may end in a prefix of the pattern.",
			"已读内容连同新字符，其末尾仍可能是模式串的前缀。",
		},
		"mistake.letter-not-read.name": {
			"stopping at the failure state without reading the letter",
			"退到失配状态后没有再读这个字符",
		},
		"mistake.letter-not-read.advice": {
			"The failure state is only where to look: read the same letter there, and write where it leads.",
			"退到失配状态后还要在那里读入同一个字符，填的是读入之后的状态。",
		},
		"mistake.restart-at-zero.name": {"always restarting from state 0", "总是从状态 0 重启"},
		"mistake.restart-at-zero.advice": {
			"Copy the column of the restart state, which is 0 only where no prefix-suffix has matched.",
			"应照抄重启状态的那一列；只有已匹配部分没有公共前后缀时，它才是 0。",
		},
		"mistake.restart-off.name": {"a restart state that is one step off", "重启状态错了一步"},
		"mistake.restart-off.advice": {
			"The restart state of j is where the letters P[1..j-1] lead. Move it on only after filling in column j.",
			"状态 j 的重启状态是读入 P[1..j-1] 后到达的状态；先填完第 j 列，再更新它。",
		},
		"mistake.wrong-transition.name": {"a wrong transition", "转移有误"},
		"mistake.wrong-transition.advice": {
			"Write down what has been read, and find the longest prefix of the pattern that ends it.",
			"写出已读入的内容，找出以它结尾的模式串的最长前缀。",
		},

		"read.grid": {
			`Can't find the table in "{0}". Give each letter its row of {3}, as in {1}: 1 1 ...; {2}: 0 0 ...`,
			"无法从“{0}”中读出转移表。请依次写出每个字符的 {3} 项，用分号隔开，例如 {1}: 1 1 ...; {2}: 0 0 ...",
		},
		"read.grid-row": {
			`The row of "{0}" has {1} {1|entry|entries}, and {2} states are asked for. Write one for each«; --end asks for the last state too».`,
			"“{0}”这一行有 {1} 项，而题目要求 {2} 个状态。请每个状态写一项«；加 --end 则包含终态»。",
		},
		"read.grid-end": {
			`The row of "{0}" also gives state {1}, which is not asked for. That entry is {2}, not {3}.`,
			"“{0}”这一行多写了状态 {1}，题目没有要求；该项应为 {2}，不是 {3}。",
		},

		"input.alphabet-lacks": {
			`The alphabet "{0}" lacks the pattern's "{1}". Add it.`,
			"字母表“{0}”中缺少模式串里的“{1}”，请补上。",
		},
		"input.too-many-entries": {
			"The automaton has {0} entries, and the limit here is {1}. Use a shorter pattern, or fewer letters.",
			"这个自动机有 {0} 项，此处的上限是 {1} 项。请缩短模式串，或减少字符种类。",
		},
	}
}

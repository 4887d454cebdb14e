package messages

func questionMessages() catalogue {
	return catalogue{
		"kind.table":       {"whole table", "求数组"},
		"kind.cell":        {"one cell", "求单项"},
		"kind.border":      {"longest prefix-suffix", "最长公共前后缀"},
		"kind.convert":     {"converting a row", "数组换算"},
		"kind.find-error":  {"finding the error", "找错"},
		"kind.resume":      {"where matching resumes", "失配后的 i 和 j"},
		"kind.slide":       {"slide distance", "滑动距离"},
		"kind.comparisons": {"counting comparisons", "比较次数"},
		"kind.passes":      {"counting passes", "匹配趟数"},
		"kind.position":    {"first position", "首次出现位置"},
		"kind.count":       {"counting occurrences", "出现次数"},

		"difficulty.easy":   {"easy", "简单"},
		"difficulty.medium": {"medium", "中等"},
		"difficulty.hard":   {"hard", "困难"},

		"grid.given": {"given« ({0})»", "已知«（{0}）»"},
		"grid.slide": {"slide", "滑动距离"},

		"prompt.table": {`Give the {1} array of the pattern P = "{0}".`, "求模式串 P =“{0}”的 {1} 数组。"},
		"prompt.cell":  {`For the pattern P = "{0}", what is {1}?`, "已知模式串 P =“{0}”，求 {1} 的值。"},
		"prompt.border": {
			`How long is the longest common prefix-suffix of "{0}"?`,
			"求串“{0}”的最长公共前后缀的长度。",
		},
		"prompt.convert": {
			`The pattern P = "{0}" has the row {2} under one convention: {1}. Convert it to {3}.`,
			"已知模式串 P =“{0}”按“{1}”求得的数组为 {2}，试将其换算为 {3}。"},
		"prompt.find-error": {
			`A student gives {2} as the {1} array of the pattern P = "{0}". Exactly one cell is wrong: at which index j?`,
			"某同学求得模式串 P =“{0}”的 {1} 数组为 {2}，其中恰有一项错误，求该项的下标 j。",
		},
		"prompt.slide": {
			`The pattern P = "{0}" is matched with its {1} array. By how many places does it slide after a mismatch at j = {2}?`,
			"用 {1} 数组对模式串 P =“{0}”进行 KMP 匹配，在 j = {2} 处失配时，模式串向右滑动多少位？",
		},
		"prompt.longest-slide": {
			`The pattern P = "{0}" is matched with its {1} array. What is the longest distance that it can slide after a mismatch?`,
			"用 {1} 数组对模式串 P =“{0}”进行 KMP 匹配，失配时模式串向右滑动的最长距离是多少？",
		},
		"prompt.matching": {
			`The text S = "{0}" is searched for the pattern P = "{1}" {2}.`,
			"设主串 S =“{0}”，模式串 P =“{1}”，{2}。",
		},
		"prompt.by-table":       {"by KMP with the {0} array", "用 {0} 数组进行 KMP 匹配"},
		"prompt.by-brute-force": {"by brute force", "采用朴素模式匹配算法"},
		"prompt.resume": {
			"After the first mismatch S[i] ≠ P[j], what are i and j when matching resumes?",
			"第一次出现失配（S[i] ≠ P[j]）后，下次开始比较时 i 和 j 的值分别是多少？",
		},
		"prompt.comparisons": {
			"How many character comparisons are made?",
			"匹配过程中共进行多少次单个字符间的比较？",
		},
		"prompt.passes":   {"How many passes are made?", "共需进行多少趟匹配？"},
		"prompt.position": {"At which position does P first occur?", "求 P 在 S 中首次出现的位置。"},
		"prompt.count": {
			`How many times does the pattern P = "{0}" occur in the text S = "{1}"?`,
			"模式串 P =“{0}”在主串 S =“{1}”中共出现多少次？",
		},
		"prompt.stem": {`Let the pattern be P = "{0}".`, "已知模式串 P =“{0}”。"},
		"prompt.stem-with-text": {
			`Let the text be S = "{1}", and the pattern P = "{0}".`,
			"设主串 S =“{1}”，模式串 P =“{0}”。",
		},
		"prompt.table-of-p": {"Give the {0} array of P.", "求 P 的 {0} 数组。"},
		"prompt.matching-p": {"S is searched for P {0}.", "{0}，在 S 中查找 P。"},

		"rule.border": {
			"Prefix and suffix may overlap, but neither is the whole string.",
			"前缀与后缀可以重叠，但都不能是整个串。",
		},
		"rule.convert": {"Given row: {0} Asked row: {1}", "已知数组：{0}所求数组：{1}"},
		"rule.jump": {
			"On a mismatch j becomes {0}[j]; if that is {1}, i moves on and j starts again at the first letter.",
			"失配时令 j = {0}[j]；若该值为 {1}，则 i 后移一位，j 回到首字符。",
		},
		"rule.jump-past-first": {
			"On a mismatch at j > {1}, j becomes {0}; at j = {1}, i moves on.",
			"在 j > {1} 处失配时令 j = {0}；在 j = {1} 处失配时 i 后移一位。",
		},
		"rule.slide": {
			"The slide at j is j - {0}[j], also where {0}[j] is {1}.",
			"滑动距离为 j - {0}[j]，{0}[j] 为 {1} 时也按此计算。",
		},
		"rule.slide-by-jump": {
			"The slide is the old j less the new, and 1 at j = {0}.",
			"滑动距离为 j 的原值减新值，j = {0} 时为 1。",
		},
		"rule.resume": {
			"Give i and j of the next real comparison of two characters.",
			"以下一次实际比较两个字符时的 i、j 为准。",
		},
		"rule.comparison": {
			"Count only a character of S against a character of P, equal or not; preparing a table doesn't count.",
			"只计 S 的字符与 P 的字符之间的比较，相等与否都算；求数组的过程不计。",
		},
		"rule.pass": {
			"A pass is an alignment with at least one comparison, a successful one included.",
			"每个至少比较过一次的对齐位置算一趟，匹配成功的那一趟也算。",
		},
		"rule.stop-first": {
			"Matching stops at the first match, or else at the end of S.",
			"首次匹配成功即停止，否则一直比较到主串结束。",
		},
		"rule.stop-overlapping": {
			"Matching goes on to the end of S, and finds overlapping occurrences too.",
			"一直比较到主串结束，找出全部出现，允许重叠。",
		},
		"rule.stop-disjoint": {
			"Matching goes on to the end of S, and starts afresh after each occurrence.",
			"一直比较到主串结束，每次匹配成功后从其后重新开始。",
		},
		"rule.position": {
			"Give the position of its first letter, counting from {0}, or {1} if there is none.",
			"位置指其首字符的下标，从 {0} 起算；不出现则答 {1}。",
		},
		"rule.count-overlapping": {"Occurrences may overlap.", "各次出现允许重叠。"},
		"rule.count-disjoint": {
			"Occurrences may not overlap: count from the left, and go on after the end of each.",
			"各次出现不得重叠：从左往右数，每找到一处就从它的末尾之后继续。",
		},

		"solution.error": {"{0} is given as {1}, which is wrong.", "所给的 {0} = {1} 是错的。"},
		"solution.slide": {
			"A mismatch at j = {0} sends j to {1}, so the pattern slides by {2}.",
			"在 j = {0} 处失配时 j 退到 {1}，模式串右滑 {2} 位。",
		},
		"solution.pass":        {"Pass {0}, {1} {1|comparison|comparisons}.", "第 {0} 趟，比较 {1} 次。"},
		"solution.comparisons": {"In all, {0} = {1} comparisons.", "共比较 {0} = {1} 次。"},
		"solution.passes":      {"In all, {0} {0|pass|passes}.", "共 {0} 趟。"},

		"hint.look": {"Look closely at {0}.", "重点看 {0}。"},
		"hint.convert": {
			"Ask two things of each convention: does a cell include its own letter, and what is added to the length?",
			"对两种约定各问两个问题：含不含当前字符？在长度上加了几？",
		},
		"hint.find-error": {
			"Work the row out yourself from the left, and compare as you go.",
			"自己从左往右求一遍，边求边对照。",
		},
		"hint.border": {
			`Every suffix ends in "{0}", so try only the prefixes that end in it, the longest first.`,
			"所有后缀都以“{0}”结尾，所以只需从长到短试以它结尾的前缀。",
		},
		"hint.longest": {
			"Take the longest pair that is equal, or 0 if none is.",
			"取相同的一对中最长的；都不同则为 0。",
		},
		"hint.table-first": {"Work out the pattern's table first.", "先求出模式串的数组。"},
		"hint.resume": {
			"Write P under S, and find the first place where they differ.",
			"把 P 对齐写在 S 下方，找到第一个不同的位置。",
		},
		"hint.passes": {
			"Write P under S once for each pass, and note where each one ends.",
			"每一趟都把 P 对齐写在 S 下方，记下这一趟在哪里结束。",
		},
		"hint.per-pass": {"Comparisons, pass by pass: {0}.", "各趟的比较次数为 {0}。"},

		"question.key":          {"Answer: {0}", "答案：{0}"},
		"question.option":       {"{0}. {1}", "{0}. {1}"},
		"question.catches":      {"Option {0} catches: {1}.", "选项 {0} 对应的错误：{1}。"},
		"result.right":          {"Right.", "正确。"},
		"result.wrong":          {"Wrong: you gave {0}.", "错误，你的答案是 {0}。"},
		"result.unfinished":     {"Unfinished; nothing is wrong so far.", "尚未写完，已写的部分没有错。"},
		"result.cause":          {"Likely cause: {0}.", "可能的原因：{0}。"},
		"result.no-cause":       {"No known mistake gives this answer.", "没有哪种常见错误会得出这个答案。"},
		"credit.all-or-nothing": {"Only a wholly right row earns points.", "全对才得分。"},
		"credit.other-convention": {
			"The row is right in another convention, which is forgiven.",
			"按另一种约定是对的，不扣分。",
		},
		"credit.followed": {
			"It is worked rightly from the student's own earlier row, which is forgiven.",
			"由该生前面所求的数组正确推出，不重复扣分。",
		},
		"credit.right": {"{0} of {1} {1|cell is|cells are} right.", "{1} 项中有 {0} 项正确。"},
		"credit.carried": {
			"{0} more {0|follows|follow} rightly from an earlier slip, and {0|counts|count} too.",
			"另有 {0} 项由前面的错误正确推出，不重复扣分。",
		},
		"credit.no-work": {
			"Carried cells don't count, as the row shows too little right work.",
			"这一行正确的推导太少，连带的各项不计分。",
		},
		"credit.per-cell": {"So it earns {0}/{1} of the points.", "得分为满分的 {0}/{1}。"},
		"credit.beyond": {
			"A guess gets {2}, so it earns ({0} - {2})/({1} - {2}) of the points.",
			"不经计算也能写对 {2} 项，得分为满分的 ({0} - {2})/({1} - {2})。",
		},
		"credit.within": {
			"A guess gets {0}, so it earns nothing.",
			"不经计算也能写对 {0} 项，故不得分。",
		},

		"read.option": {
			`"{0}" is not an option. Choose from A to {1}.`,
			"“{0}”不是选项。请在 A 到 {1} 中选择。",
		},
		"read.option-differs": {
			`"{0}" says more than option {1} does. Give one letter, or one value.`,
			"“{0}”与选项 {1} 不一致。请只写一个字母，或一个值。",
		},
		"read.which-row": {
			`Can't tell which row is the answer. Give one row, or label it "{0}".`,
			"分不清哪一行是答案。请只写一行，或给它标上“{0}”。",
		},
	}
}

func generateMessages() catalogue {
	return catalogue{
		"input.alphabet": {"alphabet", "字母表"},

		"question.needs": {`A {0} question needs "{1}". Add it.`, "{0} 题需要给出“{1}”，请补上。"},
		"question.takes-no": {
			`A {0} question takes no "{1}". Remove it, or choose another kind.`,
			"{0} 题用不到“{1}”。请去掉它，或换一种题型。",
		},
		"question.needs-table": {
			"A {0} question needs a table, and naive has none. Name a convention, such as next1.",
			"{0} 题要用到数组，而 naive 没有数组。请指定一种约定，例如 next1。",
		},
		"question.mode": {
			"A {0} question can't be in mode {1}. Use one of: {2}.",
			"{0} 题不能用 {1} 方式。可选：{2}。",
		},
		"question.cell-range": {
			"There is no cell {0}: in {1} this pattern has cells {2} to {3}.",
			"没有下标 {0}：按 {1}，这个模式串的下标是 {2} 到 {3}。",
		},
		"question.same-convention": {
			"There is nothing to convert from {0} to itself. Choose two conventions.",
			"{0} 不必换算成自身。请选两种不同的约定。",
		},
		"question.given-wrong": {
			`The given row is not the pattern's {0} row, which is {1}. Correct it, or leave "given" out.`,
			"所给数组不是该模式串的 {0} 数组（应为 {1}）。请改正，或省略“given”。",
		},
		"question.one-error": {
			"The given row must differ from the right one, {0}, in exactly one cell.",
			"所给数组必须与正确的 {0} 恰有一项不同。",
		},
		"question.no-resume": {
			"Matching doesn't mismatch and then resume in this text. Use a text that differs from the pattern, and goes on after that.",
			"这个主串不会出现失配后继续比较的情形。请换一个与模式串有出入、且其后还有字符的主串。",
		},
		"question.too-few-options": {
			"This question has too few plausible answers for {0} options. Use a longer pattern, or fewer choices.",
			"这道题凑不出 {0} 个合理的选项。请换更长的模式串，或减少选项。",
		},
		"question.option-shape": {
			"Option {0} has {1} {1|number|numbers}, and the answer has {2}. Give every option the answer's form.",
			"选项 {0} 有 {1} 个数，而答案有 {2} 个。各选项的形式应与答案一致。",
		},
		"question.option-twice": {
			"Option {0} repeats an earlier one. Make the options differ.",
			"选项 {0} 与前面的选项重复。各选项应互不相同。",
		},
		"question.no-right-option": {
			"No option is the right answer, which is {0}. Add it.",
			"选项中没有正确答案 {0}，请补上。",
		},

		"generate.range": {
			"{0} is {1}, and must be from {2} to {3}.",
			"{0} 为 {1}，应在 {2} 到 {3} 之间。",
		},
		"generate.text-needs-pattern": {
			"A text of your own needs a pattern of your own. Add --pattern.",
			"自定主串时也要自定模式串。请加上 --pattern。",
		},
		"generate.length-with-pattern": {
			"The pattern has another length than the one asked for. Leave the length out.",
			"模式串的长度与指定的长度不符。请去掉长度。",
		},
		"generate.trap": {
			"The mistake {0} has no bearing on a {1} question in {2}. Change the kind or convention, or use one of: {3}.",
			"错误 {0} 不影响 {2} 约定下的 {1} 题。请换题型或约定，或改用：{3}。",
		},
		"generate.alphabet": {
			`The alphabet "{0}" must be visible letters, each once, such as abc.`,
			"字母表“{0}”应由互不重复的可见字符组成，例如 abc。",
		},
		"generate.on-pattern": {`{0}, {1}, pattern "{2}"`, "{0}，{1}，模式串“{2}”"},
		"generate.drawn": {
			"{0}, {1}, {2}, length {3}, alphabet {4}",
			"{0}，{1}，{2}，长度 {3}，字母表 {4}",
		},
		"generate.lengths": {"{0} to {1}", "{0} 到 {1}"},
		"generate.none": {
			"No such question can be made ({0}). Try: {1}.",
			"出不了这样的题（{0}）。可以试试：{1}。",
		},
		"generate.too-few": {
			"Only {0} different {0|question|questions} could be made ({1}). Try: {2}.",
			"只能出 {0} 道互不相同的题（{1}）。可以试试：{2}。",
		},
		"loosen.count":      {"asking for at most {0}", "题数不超过 {0}"},
		"loosen.pattern":    {"another --pattern or --text", "换 --pattern 或 --text"},
		"loosen.length":     {"a greater --length", "加大 --length"},
		"loosen.alphabet":   {"a larger --alphabet", "扩大 --alphabet"},
		"loosen.difficulty": {"another --difficulty", "换 --difficulty"},
		"loosen.trap":       {"another --trap or --kind", "换 --trap 或 --kind"},
		"loosen.choices":    {"fewer --choices", "减少 --choices"},
	}
}

func countingMistakeMessages() catalogue {
	return catalogue{
		"mistake.wrong-table.name": {"using the wrong table", "用错了数组"},
		"mistake.wrong-table.advice": {
			"Check whether the question asks for next, nextval or no table.",
			"看清题目要求用 next、nextval，还是不用数组。",
		},
		"mistake.brute-force.name": {"matching by brute force", "按朴素匹配来算"},
		"mistake.brute-force.advice": {
			"In KMP i never goes back; only j does.",
			"KMP 中 i 从不回溯，回退的只有 j。",
		},
		"mistake.counted-jump.name": {"counting the step off the front", "把 j 退到首字符之前的那一步也算了"},
		"mistake.counted-jump.advice": {
			"At j = 0 (from 1) or j = -1 (from 0) nothing is compared.",
			"j = 0（下标从 1 起）或 j = -1（下标从 0 起）时没有比较字符。",
		},
		"mistake.recompared.name": {"comparing the carried prefix again", "重复比较了已匹配的前缀"},
		"mistake.recompared.advice": {
			"After a slide, start at the new j: the letters before it are known to match.",
			"滑动后从新的 j 开始比较，它前面的字符已知是匹配的。",
		},
		"mistake.missed-last.name": {"leaving out the last pass", "漏数了最后一趟"},
		"mistake.missed-last.advice": {
			"The last pass counts too, whether it succeeds or not.",
			"最后一趟无论成功与否都要算。",
		},
		"mistake.only-equal.name":   {"leaving out the mismatches", "漏数了失配的那几次比较"},
		"mistake.only-equal.advice": {"A mismatch is a comparison too.", "失配也是一次比较。"},
		"mistake.wrong-base.name":   {"off by one base", "下标起点弄错"},
		"mistake.wrong-base.advice": {
			"Check whether the indexes start at 0 or at 1.",
			"看清下标从 0 还是从 1 开始。",
		},
		"mistake.text-moved.name": {"misplacing i", "i 的位置不对"},
		"mistake.text-moved.advice": {
			"i stays at the mismatch, and moves on only when j falls off the front.",
			"i 停在失配处不动，只有 j 退到首字符之前时才后移一位。",
		},
		"mistake.value-for-slide.name": {"giving the cell in place of the slide", "把数组的值当成了滑动距离"},
		"mistake.value-for-slide.advice": {
			"The table says where j goes; the slide is how far j falls.",
			"数组给出的是 j 退到哪里，滑动距离是 j 退了多少。",
		},
		"mistake.end-for-start.name": {"giving the end of the match", "答成了匹配的末尾位置"},
		"mistake.end-for-start.advice": {
			"The position is that of the occurrence's first letter.",
			"位置指的是匹配子串首字符的下标。",
		},
		"mistake.other-mode.name": {"confusing overlapping and disjoint", "混淆了可重叠与不可重叠"},
		"mistake.other-mode.advice": {
			"Check whether two occurrences may share letters.",
			"看清两次出现能否共用字符。",
		},
		"mistake.near-miss.name": {"taking a near miss for a match", "把部分匹配当成了完全匹配"},
		"mistake.near-miss.advice": {
			"Compare right up to the pattern's last letter.",
			"要一直比较到模式串的最后一个字符。",
		},
		"mistake.wrong-cell.name": {"blaming a right cell", "把正确的项当成了错项"},
		"mistake.wrong-cell.advice": {
			"Prove each cell by its prefix and suffix before you judge it.",
			"先用前缀和后缀验证每一项，再下结论。",
		},
		"mistake.not-converted.name": {"copying the given row", "照抄了已知的数组"},
		"mistake.not-converted.advice": {
			"That is the row that the question gives. Convert it, cell by cell.",
			"这是题目给出的那一行，还需要逐项换算。",
		},
		"mistake.miscount.name": {"a slip with no known cause", "原因不明的失误"},
		"mistake.miscount.advice": {
			"Write every step down, with the indexes above the letters.",
			"在字符上方标好下标，把每一步都写下来。",
		},
	}
}

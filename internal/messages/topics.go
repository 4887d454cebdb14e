package messages

func topics() []catalogue {
	return []catalogue{
		conventionMessages(),
		explainMessages(),
		inputMessages(),
		checkMessages(),
		mistakeMessages(),
		judgeMessages(),
		diagnosisMessages(),
		questionMessages(),
		generateMessages(),
		countingMistakeMessages(),
		automatonMessages(),
		textbookMessages(),
		commandMessages(),
		helpMessages(),
		yamlMessages(),
		examMessages(),
		gradeMessages(),
		drillMessages(),
		serveMessages(),
		pageMessages(),
	}
}

import {Accordion, Checkbox, RadioGroup, Switch, Tooltip} from 'radix-ui'
import {useState} from 'react'

export function Notifications() {
  const [isOn, setOn] = useState(true)
  return (
    <Accordion.Root type="single" defaultValue="E-mail" collapsible>
      <Section title="E-mail">
        <Switch.Root aria-label="Send e-mails" checked={isOn} onCheckedChange={setOn} />
        <RadioGroup.Root aria-label="How often" defaultValue="Daily" disabled={!isOn}>
          {['Daily', 'Weekly'].map((value) => (
            <label key={value}>
              <RadioGroup.Item value={value}>
                <RadioGroup.Indicator />
              </RadioGroup.Item>
              {value}
            </label>
          ))}
        </RadioGroup.Root>
      </Section>
      <Section title="Desktop">
        <label>
          <Checkbox.Root>
            <Checkbox.Indicator aria-hidden>✓</Checkbox.Indicator>
          </Checkbox.Root>
          Mentions
        </label>
        <Hint>Your browser will ask for permission.</Hint>
      </Section>
    </Accordion.Root>
  )
}

function Section({title, children}) {
  return (
    <Accordion.Item value={title}>
      <Accordion.Header>
        <Accordion.Trigger>{title}</Accordion.Trigger>
      </Accordion.Header>
      <Accordion.Content>{children}</Accordion.Content>
    </Accordion.Item>
  )
}

function Hint({children}) {
  return (
    <Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger aria-label="Help">?</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content>{children}</Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  )
}

/** Lines for a test that has `screen`. They set `hasProbed` to whether a query tried the host. */
module.exports = `
  const original = window.getComputedStyle
  const styled = []
  window.getComputedStyle = (...args) => {
    styled.push(args[0])
    return original(...args)
  }
  document.body.innerHTML = '<button>Save <b>all</b></button>'
  screen.getByRole('button', {name: 'Save all'})
  const hasProbed = styled.some((it) => it && it.ownerDocument !== document)`

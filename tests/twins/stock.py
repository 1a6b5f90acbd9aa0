def runge_kutta(model, state, fishing, dt, steps):
    def change(x):
        return x * (model.growth(x) - fishing)

    for _ in range(steps):
        first = change(state)
        second = change(state + dt / 2 * first)
        third = change(state + dt / 2 * second)
        state = state + dt / 6 * (first + 2 * second + 2 * third + change(state + dt * third))
    return state

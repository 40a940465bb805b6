namespace Toolkit.Markup;

/// <summary>Compiles what a control does.</summary>
internal sealed class ActionCompiler(Compilation compilation, Element element, List<Given> given)
{
    private static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(1);

    private readonly Variable _value = new("value");

    private ErrorList Errors => compilation.Errors;

    public ActionPlan? Compile(Names names, Action<Widget, Action<DataValue>> trigger)
    {
        if (!Vocabulary.ActionAttributes.Any(attribute => Find(attribute.Name) is not null))
            return null;
        ReportStrays();
        return new ActionPlan(element.Position, _value, trigger)
        {
            Confirm = Parse("confirm"),
            Answers = CompileAnswers(),
            Call = CompileCall(),
            Command = CompileCommand(names),
            Request = CompileRequest(),
            Message = CompileMessage(),
            Payload = Parse("payload"),
            Timeout = CompileTimeout(),
            Toast = Parse("toast"),
            Open = CompileOpen(),
            Back = Fixed("back", false),
        };
    }

    private Given? Find(string name) =>
        given.FindLast(each => each.Attribute.Key == name) is { Attribute: not null } found ? found : null;

    private T Fixed<T>(string name, T fallback) =>
        Find(name) is { } found ? compilation.Fixed(found.Attribute, found.Names, fallback) : fallback;

    private Expression? Parse(string name) => Find(name) is { } found ? Parse(found) : null;

    /// <summary>A template's parameter named <c>value</c> is hidden here by the control's.</summary>
    private Expression Parse(Given attribute)
    {
        var names = new Names(attribute.Names);
        names.Add(_value.Name, new Reference(_value));
        return compilation.Parse(attribute.Attribute, names);
    }

    private void Report(string name, string message) =>
        Errors.Add(Find(name)?.Attribute.ValuePosition ?? element.Position, message);

    private IReadOnlyList<string> CompileAnswers()
    {
        IReadOnlyList<string> answers = Fixed<IReadOnlyList<string>>("answers", ["No", "Yes"]);
        if (answers.Count != 2)
            Report("answers", "A question has two answers. Write the one that declines first, as in 'No, Yes'.");
        return answers;
    }

    private TimeSpan CompileTimeout()
    {
        TimeSpan timeout = Fixed("timeout", DefaultTimeout);
        if (timeout <= TimeSpan.Zero || timeout > LongestTimeout)
            Report("timeout", "The timeout is out of range. Use a time above zero, and up to 1d.");
        return timeout;
    }

    private Action<DataValue>? CompileCall()
    {
        if (Fixed<string?>("call", null) is not { } name)
            return null;
        if (compilation.Options.Model is not { } model)
        {
            // With stand-in data, a file that is meant for a program can be seen without it.
            if (compilation.Options.Data.IsNull)
                Report(
                    "call",
                    "'call' needs a C# program's model. Use 'run' for a command, or preview the file with stand-in data."
                );
            return null;
        }
        if (!model.Actions.TryGetValue(name, out Action<DataValue>? action))
            Report("call", $"The model has no action {Spelling.Quote(name)}. {Spelling.Suggest(name, model.Actions.Keys)}");
        return action;
    }

    private CommandPlan? CompileCommand(Names names)
    {
        if (Find("run")?.Attribute is not { } run)
            return null;
        compilation.RequireCommands(run.Position);
        List<(string, Expression)> environment = [];
        foreach (Element variable in element.Children.Where(child => child.Key == "env"))
        {
            if (variable["name"] is { } name)
                environment.Add(
                    (
                        Names.Declared(name, Errors),
                        variable["value"] is { } value ? Parse(new Given(value, names)) : new Constant("")
                    )
                );
        }
        return new CommandPlan(run.Value, Path.GetDirectoryName(Path.GetFullPath(run.Position.File))!, environment);
    }

    private void ReportStrays()
    {
        const string AddPublish = "publish=\"NAME\", with an <Mqtt> source's name";
        const string AddRequest = "request=\"NAME\", with a <Service>'s name";
        bool publishes = Find("publish") is not null;
        bool requests = Find("request") is not null;
        if (!publishes && Find("topic")?.Attribute is { } topic)
            Errors.Add(topic.Position, $"'{topic.Name}' is for a message. Add {AddPublish}.");
        else if (!requests && (Find("url") ?? Find("method"))?.Attribute is { } part)
            Errors.Add(part.Position, $"'{part.Name}' is for a request. Add {AddRequest}.");
        else if (!publishes && !requests && Find("payload")?.Attribute is { } payload)
            Errors.Add(payload.Position, $"'{payload.Name}' is for a message or a request. Add {AddPublish}, or {AddRequest}.");
    }

    private ServiceRequest? CompileRequest()
    {
        if (Fixed<string?>("request", null) is not { } name)
            return null;
        RequestMethod method = Fixed("method", RequestMethod.Post);
        if (method == RequestMethod.Get && Find("payload") is not null && Find("publish") is null)
            Report("payload", "A GET request has no body. Remove 'payload', or use another method.");
        WebService? service = null;
        try
        {
            service = WebService.Find(compilation.Services, name);
            Uri? url = service.AddressOf(Fixed("url", ""));
            return url is null ? null : new ServiceRequest(service.Access, HttpMethod.Parse($"{method}"), url);
        }
        catch (FormatException error)
        {
            Report(service is null ? "request" : "url", error.Message);
            return null;
        }
    }

    private MessagePlan? CompileMessage()
    {
        if (Find("publish") is null)
            return null;
        string? name = Fixed<string?>("publish", null);
        string? topic = Fixed<string?>("topic", null);
        if (Find("topic") is null || topic is "" || topic.AsSpan().ContainsAny('+', '#'))
            Report("topic", "A message needs a topic, with no + or #. Write one such as topic=\"home/lamp/set\".");
        if (name is null)
            return null;
        if (compilation.Brokers.TryGetValue(name, out Variable? broker))
            return new MessagePlan(broker, topic ?? "", Fixed("retain", false));
        Report(
            "publish",
            $"There is no <Mqtt> source named {Spelling.Quote(name)}. {Spelling.Suggest(name, compilation.Brokers.Keys)}"
        );
        return null;
    }

    private string? CompileOpen()
    {
        string? page = Fixed<string?>("open", null);
        if (page is not null)
            compilation.Opens.Add(Find("open")!.Value.Attribute with { Value = page });
        return page;
    }
}
